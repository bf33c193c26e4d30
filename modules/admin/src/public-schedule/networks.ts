import { BlockList, isIP } from 'node:net';

/** An address, or a range such as 10.20.0.0/16 or fd00::/8. */
export function isNetwork(text: string): boolean {
  const [, address = '', bits = '0'] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= widthOf(address);
}

export class Networks {
  private readonly list = new BlockList();

  constructor(readonly ranges: readonly string[]) {
    for (const range of ranges) {
      const [address = '', bits = widthOf(address)] = range.split('/');
      this.list.addSubnet(address, Number(bits), familyOf(address));
    }
  }

  /** An IPv4 range also holds its addresses as a dual-stack socket reports them (::ffff:10.20.0.7). */
  includes(address: string): boolean {
    return isIP(address) !== 0 && this.list.check(address, familyOf(address));
  }
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

function widthOf(address: string): number {
  return isIP(address) === 6 ? 128 : 32;
}
