import type { AnySchema, Channel, I18n, Scope, Translator } from "@verbind/core";
import type {
  KnownKey,
  RegisteredSchema,
  RichValues,
  TagName,
  Values,
  ValuesArgument,
  ValuesOrNone,
} from "@verbind/core/internal";
import type { TemplateResult } from "lit";
import {
  AsyncDirective,
  type AttributePart,
  type ChildPart,
  directive,
  type DirectiveResult,
  type PartInfo,
  PartType,
} from "lit/async-directive.js";
import { joinBatch } from "./batch.ts";
import { noProvider, StoreConnection } from "./connection.ts";
import { renderParts, type LitTagComponents } from "./rich-text.ts";

interface TranslateOptions<InChannel = string, Name extends string = string> extends Scope<InChannel> {
  /** What the message's tags become. */
  components?: LitTagComponents<Name>;
  /** The store to use, instead of the one that is provided. */
  i18n?: I18n<any> | undefined;
}

type TranslateArguments = [key: string, values?: object, options?: TranslateOptions];

/** The element in or on which a label stands. */
const elementOf = (part: ChildPart | AttributePart): Node =>
  (part as ChildPart).parentNode ?? (part as AttributePart).element;

/** One use of `translate()` in a template. */
class Label extends AsyncDirective {
  readonly #isContent: boolean;
  readonly #connection = new StoreConnection(() => this.#refresh());
  /** Absent on a server, which never calls `update`. */
  #part: ChildPart | AttributePart | undefined;
  #key = "";
  #values: object | undefined;
  #options: TranslateOptions | undefined;
  /** The translator of the text that is shown. */
  #t: Translator<AnySchema, string> | undefined;
  #isUpdating = false;

  constructor(part: PartInfo) {
    super(part);
    this.#isContent = part.type === PartType.CHILD;
  }

  /** A server calls only this, and gives it no element from which to ask for a store. */
  render(key: string, values?: object, options?: TranslateOptions): unknown {
    const i18n: I18n<AnySchema> | undefined = options?.i18n ?? this.#connection.i18n;
    if (!i18n) return this.#part ? "" : noProvider("add the option i18n on a server");
    const t = i18n.translator(options);
    this.#t = t;
    return this.#isContent ? renderParts(t.parts(key, values), options?.components) : t(key, values);
  }

  override update(part: ChildPart | AttributePart, [key, values, options]: TranslateArguments): unknown {
    const needsStore = !this.#part || options?.i18n !== this.#options?.i18n;
    this.#part = part;
    this.#key = key;
    this.#values = values;
    this.#options = options;
    if (needsStore && this.isConnected) {
      this.#isUpdating = true;
      this.#connect(part);
      this.#isUpdating = false;
    }
    return this.render(key, values, options);
  }

  protected override reconnected(): void {
    if (this.#part) this.#connect(this.#part);
  }

  protected override disconnected(): void {
    this.#connection.close();
  }

  /** Shows the current text if it can have changed. During an update, Lit takes the text from `render` instead. */
  #refresh(): void {
    if (this.#isUpdating || this.#t === this.#connection.i18n?.translator(this.#options)) return;
    this.setValue(this.render(this.#key, this.#values, this.#options));
  }

  #connect(part: ChildPart | AttributePart): void {
    const connection = this.#connection;
    const open = (target?: EventTarget): I18n<any> | undefined =>
      connection.open(this.#options?.i18n, target);
    if (this.#options?.i18n) {
      open();
      return;
    }

    // A template is filled before it is in the page, so only its host can be asked now.
    const host = (part.options?.host as EventTarget | undefined) ?? elementOf(part);
    const batch = joinBatch(host);
    // A new label takes the answer that the batch has. One that is reconnected asks, and so catches up at once.
    if (batch.hostStore && !this.#t) connection.i18n = batch.hostStore;
    else batch.hostStore = open(host);

    // Once the template is in place, a provider between the label and the host can be found.
    batch.connectors.push(() => {
      if (!this.isConnected) return true;
      const store = open(elementOf(part)) ?? open(host) ?? connection.i18n;
      return store !== undefined;
    });
  }
}

type LabelValues<Schema, InChannel, OfKey> = RichValues<
  Values<Schema, InChannel, OfKey>,
  TemplateResult | Node
>;

/**
 * The type of `translate`. A library gives it its own schema:
 * `translate as unknown as TranslateDirective<Own>`.
 */
export interface TranslateDirective<Schema = RegisteredSchema> {
  <OfKey extends string, InChannel extends Channel<Schema> | "default" = "default">(
    key: KnownKey<Schema, InChannel, OfKey>,
    values: ValuesOrNone<LabelValues<Schema, InChannel, OfKey>>,
    options: TranslateOptions<InChannel, TagName<Schema, InChannel, OfKey>> | undefined,
  ): DirectiveResult;
  <OfKey extends string>(
    key: KnownKey<Schema, "default", OfKey>,
    ...values: ValuesArgument<LabelValues<Schema, "default", OfKey>>
  ): DirectiveResult;
}

/**
 * Shows a key's text, as content or in an attribute, and updates it without rendering the element around it.
 *
 * @example html`<button title=${translate("save", {}, { channel: "tooltip" })}>${translate("save")}</button>`
 */
export const translate = /* @__PURE__ */ directive(Label) as TranslateDirective;
