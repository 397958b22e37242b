import { Link } from "verbind/next";

export default function Links() {
  return (
    <main>
      <Link href={{ pathname: "/about", query: { x: 1 } }}>A page</Link>
      <Link href="/images/note.txt">A file</Link>
      <Link href="/health">A Route Handler</Link>
      <Link href={{ protocol: "https", host: "example.test", pathname: "/about" }}>Another site</Link>
    </main>
  );
}
