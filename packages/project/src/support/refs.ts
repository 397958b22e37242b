/** Names a key of a channel, in whatever locale. */
export interface KeyRef {
  channel: string;
  key: string;
}

/** Names one locale's message for a key. */
export interface MessageRef extends KeyRef {
  locale: string;
}
