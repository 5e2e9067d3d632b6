// Property decorators for requests and responses.
import type { Type } from '@nestjs/common';
import { isEmail, isRFC3339, isUUID } from 'class-validator';
import { DateTime } from 'luxon';
import { field, type FieldOptions, type Rule } from './field-registry.js';

const MAX_INT4 = 2 ** 31 - 1;
const MAX_JSON_DEPTH = 16;

/** PostgreSQL can store neither a NUL nor half of a surrogate pair. */
export function isStorableText(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

interface TextOptions extends FieldOptions {
  min?: number;
  max?: number;
  /** Keep the value exactly as sent: untrimmed, with line breaks and control characters. */
  verbatim?: boolean;
  pattern?: [RegExp, expected: string];
  /** What else is wrong with the text, if anything. */
  fault?: (text: string) => string | false | undefined;
}

/** One trimmed line of 1 to 200 characters, unless the options say otherwise. */
export function TextField(text: TextOptions = {}) {
  const { min = 1, max = 200, verbatim, pattern, fault, ...options } = text;
  const rule: Rule = (value) => {
    if (typeof value !== 'string') return 'must be a string';
    if (!isStorableText(value)) return 'must not contain NUL or an unpaired surrogate';
    if (!verbatim && /\p{Cc}/u.test(value)) return 'must be one line, without control characters';
    const length = value.length > 2 * max ? Infinity : [...value].length;
    if (length < min) return min > 1 ? `must have at least ${min} characters` : 'must not be empty';
    if (length > max) return `must have at most ${max} characters`;
    return pattern && !pattern[0].test(value) ? `must be ${pattern[1]}` : fault?.(value);
  };
  const convert = (value: unknown) =>
    typeof value === 'string' && !verbatim ? value.trim() : value;
  return field({ schema: { type: String, pattern: pattern?.[0].source }, rule, convert }, options);
}

/** Trimmed and lower-cased, so that every later comparison is a plain one. */
export function EmailField(options: FieldOptions = {}) {
  const isValid = (value: unknown) =>
    typeof value === 'string' &&
    isStorableText(value) &&
    !/["\p{Cc}]/u.test(value) &&
    isEmail(value);
  return field(
    {
      schema: { type: String, format: 'email' },
      rule: (value) => !isValid(value) && 'must be an email address',
      convert: (value) =>
        typeof value === 'string' ? value.trim().toLowerCase().normalize() : value,
    },
    options,
  );
}

export function IdField(options: FieldOptions = {}) {
  return field(
    {
      schema: { type: String, format: 'uuid' },
      rule: (value) => !isUUID(value, 'loose') && 'must be a UUID',
      convert: (value) => (typeof value === 'string' ? value.toLowerCase() : value),
    },
    options,
  );
}

interface NumberOptions extends FieldOptions {
  min?: number;
  max?: number;
}

function numeric(
  type: 'integer' | 'number',
  { min = 0, max = MAX_INT4, ...options }: NumberOptions,
) {
  const isValid = (value: unknown) =>
    typeof value === 'number' &&
    value >= min &&
    value <= max &&
    (type === 'number' || Number.isInteger(value));
  const expected = `must be a ${type === 'integer' ? 'whole ' : ''}number from ${min} to ${max}`;
  return field(
    {
      schema: { type, minimum: min, ...(max !== MAX_INT4 && { maximum: max }) },
      rule: (value) => !isValid(value) && expected,
      convert: (value, fromQuery) =>
        fromQuery && typeof value === 'string' && value.trim() ? Number(value) : value,
    },
    options,
  );
}

export const IntegerField = (options: NumberOptions = {}) => numeric('integer', options);
export const NumberField = (options: NumberOptions = {}) => numeric('number', options);

export function BooleanField(options: FieldOptions = {}) {
  return field(
    {
      schema: { type: Boolean },
      rule: (value) => typeof value !== 'boolean' && 'must be true or false',
      convert: (value, fromQuery) =>
        fromQuery && (value === 'true' || value === 'false') ? value === 'true' : value,
    },
    options,
  );
}

export function EnumField(values: readonly string[], options: FieldOptions = {}) {
  const expected = `must be one of ${values.join(', ')}`;
  const rule: Rule = (value) => !values.includes(value as string) && expected;
  return field({ schema: { type: String, enum: values }, rule }, options);
}

/** RFC 3339 on the wire, a `Date` in the program. */
export function TimeField(options: FieldOptions = {}) {
  const isValid = (value: unknown) =>
    value instanceof Date && value.getUTCFullYear() >= 1 && value.getUTCFullYear() <= 9999;
  return field(
    {
      schema: { type: String, format: 'date-time' },
      rule: (value) => !isValid(value) && 'must be a time such as 2030-01-31T12:00:00Z',
      convert: (value) =>
        typeof value === 'string' && isRFC3339(value)
          ? DateTime.fromISO(value.replace(' ', 'T')).toJSDate()
          : value,
    },
    options,
  );
}

export function ObjectField(nested: Type<object>, options: FieldOptions = {}) {
  return field({ schema: { type: nested }, nested }, options);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isStorableJson(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return isStorableText(value);
  if (typeof value !== 'object' || value === null) return true;
  return (
    depth < MAX_JSON_DEPTH &&
    Object.entries(value).every(
      ([key, item]) => isStorableText(key) && isStorableJson(item, depth + 1),
    )
  );
}

interface DictionaryOptions extends FieldOptions {
  /** What is wrong with one entry, if anything. Needed in a request. */
  fault?: (value: unknown, key: string) => string | false | undefined;
}

/** An object with free keys. `values` is the OpenAPI schema of its values, or `true` for any. */
export function DictionaryField(
  values: object | true,
  { fault, ...options }: DictionaryOptions = {},
) {
  const rule: Rule = (value) => {
    if (!isPlainObject(value)) return 'must be an object';
    if (!isStorableJson(value))
      return 'is nested too deeply, or holds NUL or an unpaired surrogate';
    return Object.entries(value)
      .map(([key, item]) => fault?.(item, key))
      .find(Boolean);
  };
  return field({ schema: { type: 'object', additionalProperties: values }, rule }, options);
}
