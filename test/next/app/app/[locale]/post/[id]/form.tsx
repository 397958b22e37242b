"use client";

import { useState } from "react";
import { Link, usePathname, useRouter } from "verbind/next";
import { useT } from "verbind/react";

export function Form({ greet, keyFromData }: { greet: () => Promise<string>; keyFromData: string }) {
  const t = useT();
  const router = useRouter();
  const [answer, setAnswer] = useState("");
  return (
    <>
      <p>{t("clicks", { count: 2 })}</p>
      <code>{usePathname()}</code>
      <input type="button" value="greet" onClick={async () => setAnswer(await greet())} />
      <input type="button" value="data" onClick={() => setAnswer("data")} />
      <input type="button" value="push" onClick={() => router.push("/about?from=post")} />
      <output>{answer === "data" ? t(keyFromData as "clicks", { count: 0 }) : answer}</output>
      <Link href="/about" locale="en">
        English
      </Link>
    </>
  );
}
