import type { ArgumentMetadata, PipeTransform, Type } from '@nestjs/common';
import { type FieldErrors, ValidationError } from '../kernel/errors.js';
import { type Field, fieldsOf, type Rule } from './field-registry.js';
import { isPlainObject } from './fields.js';

const MAX_FAULTS = 100;

interface Dto extends Record<string, unknown> {
  /** Rules that span fields. It runs beside the others, so it may see values of the wrong type. */
  crossCheck?(): FieldErrors;
}

/** Turns a body or a query string into its DTO, or refuses it with every fault at once. */
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if (type !== 'body' && type !== 'query') return value;
    if (!metatype || !fieldsOf(metatype)) throw new Error(`The ${type} of this route has no DTO.`);
    return bind(metatype as Type<object>, value === undefined ? {} : value, type);
  }
}

export function bind<T extends object>(dto: Type<T>, input: unknown, source: 'body' | 'query'): T {
  const binding = new Binding(source === 'query');
  const instance = binding.object(dto, input, '');
  if (binding.faults.size > 0) throw new ValidationError(Object.fromEntries(binding.faults));
  return instance as T;
}

function faultOf({ kind: { rule }, list }: Field, value: unknown): ReturnType<Rule> {
  if (!rule || value === undefined || value === null) return undefined;
  if (!list) return rule(value);
  const fault = (value as unknown[]).map((item) => rule(item)).find(Boolean);
  return fault && `has an item that ${fault}`;
}

// Only declared fields are followed, so the work is bounded by the DTO however deep the input is.
class Binding {
  readonly faults = new Map<string, string[]>();

  constructor(private readonly fromQuery: boolean) {}

  object(dto: Type<object>, input: unknown, path: string): object | undefined {
    if (!isPlainObject(input)) return this.refuse(path || 'body', 'must be a JSON object');
    const fields = fieldsOf(dto) ?? new Map<string, Field>();
    const pathOf = (name: string) => (path ? `${path}.${name}` : name);

    const instance = new dto() as Dto;
    for (const [name, field] of fields) {
      const value = this.value(field, input[name], pathOf(name));
      if (value !== undefined) instance[name] = value;
    }
    for (const [name, field] of fields) {
      const fault = faultOf(field, instance[name]);
      if (fault) this.refuse(pathOf(name), fault);
    }
    for (const [name, messages] of Object.entries(instance.crossCheck?.() ?? {})) {
      for (const message of messages) this.refuse(pathOf(name), message);
    }
    for (const name of Object.keys(input)) {
      if (!fields.has(name)) this.refuse(pathOf(name.slice(0, 100)), 'is not a known field');
    }
    return instance;
  }

  private value(field: Field, input: unknown, path: string): unknown {
    if (input === undefined)
      return field.optional ? field.default : this.refuse(path, 'is required');
    if (input === null) return field.nullable ? null : this.refuse(path, 'must not be null');
    if (!field.list) return this.item(field, input, path);

    const items = this.fromQuery ? [input].flat() : input;
    const { min = 0, max = 1000 } = field.list;
    if (!Array.isArray(items)) return this.refuse(path, 'must be an array');
    if (items.length < min || items.length > max) {
      return this.refuse(path, `must have from ${min} to ${max} items`);
    }
    return items.map((item, index) => this.item(field, item, `${path}.${index}`));
  }

  private item({ kind }: Field, input: unknown, path: string): unknown {
    if (kind.nested) return this.object(kind.nested, input, path);
    return kind.convert ? kind.convert(input, this.fromQuery) : input;
  }

  private refuse(path: string, message: string): undefined {
    if (this.faults.size < MAX_FAULTS) {
      this.faults.set(path, [...(this.faults.get(path) ?? []), message]);
    }
  }
}
