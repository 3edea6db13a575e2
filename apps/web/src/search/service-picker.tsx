import { splitName } from '@di-explorer/core/graph';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useIndex } from '../state/session.ts';
import { Button } from '../ui/button.tsx';
import { Popover } from '../ui/popover.tsx';
import { HitList } from './hit-list.tsx';

interface ServicePickerProps {
  label: string;
  value?: string;
  onPick: (id: string) => void;
}

export function ServicePicker({ label, value, onPick }: ServicePickerProps): ReactNode {
  const [open, setOpen] = useState(false);
  const name = useIndex().nodes.get(value ?? '')?.declaredId ?? value;
  const trigger = (
    <Button className="service-picker" title={value}>
      <span className="muted">{label} </span>
      <span className="truncate">{name === undefined ? 'Pick a service' : splitName(name).short}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Popover trigger={trigger} label={label} className="service-picker-list" open={open} onOpenChange={setOpen}>
      <HitList
        servicesOnly
        label={label}
        placeholder="Search services…"
        onPick={({ id }) => {
          setOpen(false);
          onPick(id);
        }}
      />
    </Popover>
  );
}
