/** A cookie's value in a `Cookie` header or in `document.cookie`, which a page and its server must read alike. */
export const readCookie = (cookies: string, name: string): string | undefined => {
  const pair = cookies.split(/[;,]/).find((other) => other.trim().startsWith(`${name}=`));
  const value = pair
    ?.trim()
    .slice(name.length + 1)
    .replace(/^"(.*)"$/, "$1");
  try {
    return value && decodeURIComponent(value);
  } catch {
    return undefined;
  }
};
