import {
  eventsInView,
  isAppliedTo,
  LENSES,
  type LensInput,
  predictListeners,
  shownEvent,
  TRIAL_KEYS,
  trialPatch,
} from '@di-explorer/core/views';
import { ArrowLeft, Radio } from 'lucide-react';
import type { ReactNode } from 'react';
import { setView } from '../../state/view-store.ts';
import { Button } from '../../ui/button.tsx';
import type { PageLens } from '../lens.ts';
import { AppliedNote } from '../order/applied.tsx';
import { AllEvents } from './all-events.tsx';
import { EventView } from './event-view.tsx';

function Toolbar(input: LensInput): ReactNode {
  if (!shownEvent(input)) return null;
  const leave = (): void => setView({ select: undefined, extra: { ...trialPatch(undefined).extra, name: undefined } });
  return (
    <Button size="small" icon={ArrowLeft} onClick={leave}>
      All events
    </Button>
  );
}

function Main(input: LensInput): ReactNode {
  const event = shownEvent(input);
  return event ? <EventView key={event.key} {...input} event={event} /> : <AllEvents {...input} />;
}

function Panel(input: LensInput): ReactNode {
  const event = shownEvent(input);
  return (
    event && (
      <AppliedNote
        {...input}
        noun="event"
        subject={event.key}
        predict={(trial) => predictListeners(event, trial)}
        hasComeTrue={(opened) => isAppliedTo(opened, event)}
      />
    )
  );
}

export const eventsLens: PageLens = {
  ...LENSES.events,
  id: 'events',
  title: 'Events',
  question: 'Who listens, and in which order are they called?',
  icon: Radio,
  keys: ['name', ...TRIAL_KEYS],
  names: { title: 'Events', list: eventsInView },
  isOnCanvas: () => false,
  Main,
  Toolbar,
  Panel,
};
