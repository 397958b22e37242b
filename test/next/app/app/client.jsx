"use client";
import { useState } from "react";
import { createI18n } from "verbind";
import { I18nProvider, useT } from "verbind/react";

export const Provider = ({ snapshot, children }) => {
  const [i18n] = useState(() => createI18n(snapshot));
  return <I18nProvider i18n={i18n}>{children}</I18nProvider>;
};

export const Counter = () => {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(1)}>{useT()("clicks", { count })}</button>;
};
