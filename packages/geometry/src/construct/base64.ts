/** The bytes of a text that `atob` gave. */
export function bytesOf(decoded: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(decoded.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = decoded.charCodeAt(at);
  return bytes;
}
