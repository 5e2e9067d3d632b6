import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import {
  Authenticators,
  bearerToken,
  MissingCredentialError,
} from '../../../platform/http/authenticators.js';
import { requestOf } from '../../../platform/http/params.js';
import { routeOf } from '../../../platform/http/route.js';
import { AuthenticateSite, type KeyKind } from '../use-cases/authenticate-site.use-case.js';

/** Where each kind of key is in a request, and how to ask for it. */
const SOURCES = {
  'api-key': { read: bearerToken, wanted: '`Authorization: Bearer <api key>`' },
  'search-key': { read: searchKeyOf, wanted: 'one `key=<search key>`' },
};

function searchKeyOf({ query }: FastifyRequest): string | null {
  const { key } = query as { key?: unknown };
  return typeof key === 'string' ? key : null;
}

@Injectable()
export class SiteKeyGuard {
  constructor(
    authenticators: Authenticators,
    private readonly authenticateSite: AuthenticateSite,
  ) {
    for (const kind of ['api-key', 'search-key'] as const) {
      authenticators.register(
        kind,
        (context) => this.authenticate(kind, requestOf(context)),
        (context) => authenticateSite.recall(kind, SOURCES[kind].read(requestOf(context)) ?? ''),
      );
    }
  }

  private authenticate(kind: KeyKind, request: FastifyRequest) {
    const key = SOURCES[kind].read(request);
    if (key === null) throw new MissingCredentialError(SOURCES[kind].wanted);
    return this.authenticateSite.execute(kind, key, routeOf(request)?.allowUnverifiedSite);
  }
}
