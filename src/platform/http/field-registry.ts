import type { Type } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';

export interface FieldOptions {
  optional?: boolean;
  nullable?: boolean;
  /** Used when the field is absent. Implies `optional`. */
  default?: unknown;
  /** Makes the field an array of such values. */
  list?: { min?: number; max?: number };
  description?: string;
  example?: unknown;
}

/** Says what is wrong with a value, if anything. */
export type Rule = (value: unknown) => string | false | undefined;

/** What sets one kind of field apart from the others. */
export interface FieldKind {
  schema: object;
  rule?: Rule;
  /** Runs before the rule. In a query string, every value arrives as text. */
  convert?: (value: unknown, fromQuery: boolean) => unknown;
  /** The class of a nested object. */
  nested?: Type<object>;
}

export interface Field extends FieldOptions {
  kind: FieldKind;
}

const FIELDS = Symbol('fields');

export function fieldsOf(dto: Type): Map<string, Field> | undefined {
  return Reflect.getMetadata(FIELDS, dto) as Map<string, Field> | undefined;
}

/** One declaration gives a property its validation and its OpenAPI schema, so the two agree. */
export function field(kind: FieldKind, options: FieldOptions): PropertyDecorator {
  const optional = Boolean(options.optional) || options.default !== undefined;
  const { list, nullable, description, example } = options;
  const array = list && { isArray: true, minItems: list.min, maxItems: list.max };
  const schema = { ...kind.schema, ...array, nullable, description, example };

  return (prototype, name) => {
    const dto = prototype.constructor as Type;
    // A copy, so that a subclass does not add to its parent's fields.
    const fields = new Map(fieldsOf(dto)).set(name as string, { ...options, optional, kind });
    Reflect.defineMetadata(FIELDS, fields, dto);
    const documented = { ...schema, required: !optional, default: options.default };
    ApiProperty(documented)(prototype, name);
  };
}

/** A base class with the same fields, all optional and without defaults: the body of an update. */
export function PartialOf<T extends object>(dto: Type<T>): Type<Partial<T>> {
  class Update {}
  for (const [name, { kind, ...options }] of fieldsOf(dto) ?? []) {
    field(kind, { ...options, optional: true, default: undefined })(Update.prototype, name);
  }
  return Update;
}
