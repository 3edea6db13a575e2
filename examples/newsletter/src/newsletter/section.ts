import { Exclude } from '@di-explorer/core';

export interface Section {
  render(): string;
}

/** The config registers it once for each section. */
@Exclude
export class TextSection implements Section {
  constructor(
    private readonly title: string,
    private readonly text: string,
  ) {}

  render(): string {
    return `# ${this.title}\n${this.text}`;
  }
}
