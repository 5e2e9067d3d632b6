import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { SiteCaller } from '../../../platform/kernel/callers.js';
import { sha256 } from '../../../platform/kernel/hashing.js';
import { TenantInactiveError } from '../../tenants/index.js';
import { API_KEY, SEARCH_KEY } from '../domain/keys.js';
import { InvalidKeyError, SiteInactiveError, SiteNotVerifiedError } from '../domain/site.errors.js';
import { isServing, needsVerification } from '../domain/site.js';
import { SiteRepository } from '../domain/site.repository.js';

export type KeyKind = 'api-key' | 'search-key';

const MAX_REMEMBERED_KEYS = 10_000;

/** How the database knows a key. Undefined if it is not one of that kind. */
function storedForm(kind: KeyKind, key: string): string | undefined {
  if (kind === 'api-key') return API_KEY.test(key) ? sha256(key) : undefined;
  return SEARCH_KEY.test(key) ? key : undefined;
}

@Injectable()
export class AuthenticateSite {
  private readonly accepted = new LRUCache<string, { caller: SiteCaller; stamp: string }>({
    max: MAX_REMEMBERED_KEYS,
  });

  constructor(private readonly sites: SiteRepository) {}

  /** Always asks the database: a rotated key must die at once, on every instance. */
  async execute(kind: KeyKind, key: string, allowUnverified = false): Promise<SiteCaller> {
    const stored = storedForm(kind, key);
    if (!stored) throw new InvalidKeyError();
    const site = await (kind === 'api-key'
      ? this.sites.findByApiKeyHash(stored)
      : this.sites.findBySearchKey(stored));
    this.accepted.delete(stored);

    if (!site) throw new InvalidKeyError();
    if (site.tenantStatus !== 'active') throw new TenantInactiveError(site.tenantStatus);
    if (!isServing(site)) throw new SiteInactiveError(site.status);
    const caller = { tenantId: site.tenantId, siteId: site.id, language: site.language };
    if (!needsVerification(site)) this.accepted.set(stored, { caller, stamp: site.stamp });
    else if (!allowUnverified) throw new SiteNotVerifiedError();
    return caller;
  }

  /** What this instance last learnt of a key. It holds only while the site has the same stamp. */
  recall(kind: KeyKind, key: string) {
    const stored = storedForm(kind, key);
    return stored ? this.accepted.get(stored) : undefined;
  }
}
