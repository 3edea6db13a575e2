/** The parts of the routes' JSON Schemas that several of them share. */

export const text = { type: 'string' } as const;

export const pathText = { type: 'string', maxLength: 4096, pattern: '^[^\\u0000]*$' } as const;

export function object(properties: Record<string, object>, required: string[] = []): object {
  return { type: 'object', properties, required };
}

export function list(items: object): object {
  return { type: 'array', items };
}

export const projectParams = object({ id: text }, ['id']);

const error = object({ code: text, message: text }, ['code', 'message']);

/** A route's replies: its own, and the shared shape of an error. */
export function replies(success: object): object {
  return { 200: success, '4xx': error, '5xx': error };
}
