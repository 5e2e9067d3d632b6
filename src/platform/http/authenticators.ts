import { type ExecutionContext, Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { AppError } from '../kernel/errors.js';
import type { Credential, Principal } from './route.js';

/** Returns the caller, or throws. */
export type Authenticator = (context: ExecutionContext) => Principal | Promise<Principal>;

/** Who had the request's credential when it was last accepted, and the state that said so. */
export type Recall = (
  context: ExecutionContext,
) => { caller: Principal; stamp: string } | undefined;

/** Where modules say how each kind of credential is checked, since the platform cannot know. */
@Injectable()
export class Authenticators {
  private readonly byCredential = new Map<Credential, Authenticator>();
  private readonly recalls = new Map<Credential, Recall>();

  register(credential: Credential, authenticator: Authenticator, recall?: Recall): void {
    this.byCredential.set(credential, authenticator);
    if (recall) this.recalls.set(credential, recall);
  }

  get(credential: Credential): Authenticator {
    return this.byCredential.get(credential)!;
  }

  recall(credential: Credential, context: ExecutionContext): ReturnType<Recall> {
    return this.recalls.get(credential)?.(context);
  }
}

export class MissingCredentialError extends AppError {
  constructor(what: string) {
    super('unauthenticated', 'CREDENTIALS_REQUIRED', `This route needs ${what}.`);
  }
}

export function bearerToken(request: Pick<FastifyRequest, 'headers'>): string | null {
  return /^(?:Bearer|JWT) +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? null;
}
