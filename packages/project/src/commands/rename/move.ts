/** A key's two names, and the channels in which it changes. */
export interface KeyMove {
  from: string;
  to: string;
  channels: string[];
}
