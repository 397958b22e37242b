"use client";

import { useRouter } from "verbind/next";

export default function Switch() {
  const router = useRouter();
  return <input type="button" value="German" onClick={() => router.push("/", { locale: "de" })} />;
}
