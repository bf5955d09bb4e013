declare module "tiny-inflate" {
  export default function inflate(packed: Uint8Array, into: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer>;
}
