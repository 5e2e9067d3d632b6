export const ROLES = ['admin', 'user'] as const;
export type Role = (typeof ROLES)[number];

/** Who did something, as the audit log records it. Jobs and commands have only a tenant. */
export interface Actor {
  tenantId: string;
  userId?: string;
  email?: string;
  address?: string;
}

/** A signed-in person, as the database describes them at this request. */
export interface UserCaller extends Actor {
  userId: string;
  email: string;
  name: string;
  role: Role;
  isOperator: boolean;
  sessionId: string;
}

/** A site, known by its API key or its search key. */
export interface SiteCaller {
  tenantId: string;
  siteId: string;
  language: string;
}

/** A caller who may have been let in on the memory of their last request. */
export interface Presumed {
  /**
   * Throws unless the credential is still good. It costs nothing if `stamp`, read during this
   * request, shows that nothing has changed. Absent if the credential was checked in full.
   */
  confirm?: (stamp?: string) => Promise<void>;
}

/** Where a request came from. */
export interface Client {
  address: string;
  userAgent: string | null;
}
