/** One string for a key of a channel, for use in maps and sets. Packs store a hash of it, so its form is fixed. */
export const keyId = (channel: string, key: string): string => `${channel}\0${key}`;
