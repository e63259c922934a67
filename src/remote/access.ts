/** Who may reach a server. */
export interface Access {
  /** The address to listen on: 127.0.0.1 by default. Any but that, ::1 and localhost needs a token. */
  readonly host?: string;
  /** What clients must present. By default, the variable EDRL_TOKEN. */
  readonly token?: string;
}
