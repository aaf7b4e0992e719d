export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    // Spreading would go through an iterator, which takes several times as long.
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192));
  }
  return btoa(binary);
}

export function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function encodeText(text: string): string {
  return toBase64(new TextEncoder().encode(text));
}

export function decodeFile(base64: string): string {
  return new TextDecoder().decode(fromBase64(base64));
}
