export interface Address {
  host: string;
  port: number;
  tls: boolean;
}

export const isTelnetLink = (text: string) => /^telnets?:\/\//i.test(text);

/** RFC 4248. A name or a password in the link is never used. */
export function parseTelnetLink(link: string): Address {
  const url = URL.canParse?.(link) === false ? undefined : new URL(link);
  if (!url?.hostname) throw new Error(`${link} names no host. A link looks like telnet://example.org:4000`);
  const tls = url.protocol === 'telnets:';
  return { host: url.hostname.replace(/^\[|\]$/g, ''), port: Number(url.port) || (tls ? 992 : 23), tls };
}
