import { type ReactNode, useState } from "react";
import { Trans, useStrings, useT } from "verbind/react";
import { actions, plan, senders } from "../data.ts";

export const Mail = (): ReactNode => {
  const t = useT();
  const tooltips = useStrings("tooltip");
  const [sender, setSender] = useState(0);
  const [count, setCount] = useState(3);
  return (
    <div className="mail">
      <details className="menu" open>
        <summary title={tooltips["menu.file"]}>
          <Trans k="menu.file" />
        </summary>
        {actions.map((key) => (
          <button key={key} title={tooltips[key]}>
            <Trans k={key} />
          </button>
        ))}
      </details>
      <label>
        <Trans k="inbox.sender" />
        <select
          onChange={(event) =>
            setSender(event.target.selectedIndex)
          }
        >
          {senders.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <label>
        <Trans k="inbox.count" />
        <input
          type="number"
          min="0"
          defaultValue="3"
          onChange={(event) => setCount(+event.target.value)}
        />
      </label>
      <p className="summary">
        {t("inbox.summary", { ...senders[sender]!, count })}
      </p>
      <p>{t("renewal", plan)}</p>
      <input
        placeholder={t("inbox.reply")}
        aria-label={t("inbox.reply")}
      />
      <Trans
        as="p"
        k="terms"
        components={{ link: <a href="#note" /> }}
      />
      <Trans
        as="small"
        k="notice"
        locale="en"
        lang="en"
        dir="ltr"
      />
    </div>
  );
};
