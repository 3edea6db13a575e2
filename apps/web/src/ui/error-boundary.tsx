import { Bug } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../data/backend.ts';
import { useSession } from '../state/session.ts';
import { useView } from '../state/view-store.ts';
import { EmptyState } from './empty-state.tsx';

/** Keeps a fault in one pane from blanking the page. It tries again when the view or the graph changes. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};
  #subscriptions: (() => void)[] = [];

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override componentDidMount(): void {
    const retry = (): void => {
      if (this.state.message !== undefined) this.setState({ message: undefined });
    };
    this.#subscriptions = [useView.subscribe(retry), useSession.subscribe(retry)];
  }

  override componentWillUnmount(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <EmptyState icon={Bug} title="This view could not be drawn">
        Go back, or pick another service. The cause: {this.state.message}
      </EmptyState>
    );
  }
}
