import type { GraphEvent, Listener } from '../types.ts';
import { allow, each, keep } from './policy.ts';

const listener = allow<Listener>({ service: keep, method: keep, priority: keep });

export const event = allow<GraphEvent>({ name: keep, dispatcher: keep, listeners: each(listener) });
