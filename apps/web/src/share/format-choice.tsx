import { AppWindow, Braces, Image, Spline } from 'lucide-react';
import type { ReactNode } from 'react';

const FORMATS = [
  { value: 'html', icon: AppWindow, purpose: 'The explorer in one file, offline' },
  { value: 'json', icon: Braces, purpose: 'To commit, diff and open again' },
  { value: 'png', icon: Image, purpose: 'This view, for a chat or an issue' },
  { value: 'svg', icon: Spline, purpose: 'This view, sharp at any size' },
] as const;

export type ShareFormat = (typeof FORMATS)[number]['value'];

export function FormatChoice({
  value,
  onChange,
}: {
  value: ShareFormat;
  onChange: (value: ShareFormat) => void;
}): ReactNode {
  return (
    <div className="share-formats" role="radiogroup" aria-label="Format">
      {FORMATS.map((format) => (
        <label key={format.value}>
          <input
            type="radio"
            className="covers-label"
            name="format"
            checked={format.value === value}
            onChange={() => onChange(format.value)}
          />
          <strong>
            <format.icon aria-hidden /> {format.value.toUpperCase()}
          </strong>
          <span className="muted">{format.purpose}</span>
        </label>
      ))}
    </div>
  );
}
