/** A random key that lets the server recognise a repeated request. `randomUUID` would need HTTPS. */
export function newRequestKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');
}
