import { Component, type ReactNode } from "react";
import { PartFault } from "./PartFault.tsx";
import { retryLater, retryNow } from "./retry.ts";

interface GuardProps {
  readonly className?: string;
  /** Mounted beside the message. */
  readonly whenBroken?: ReactNode;
  readonly children: ReactNode;
}

/**
 * Keeps a fault in one part of the page, such as a script that could not be fetched, from blanking
 * the rest.
 */
export class Guard extends Component<GuardProps, { readonly fault?: Error }> {
  override state: { readonly fault?: Error } = {};

  static getDerivedStateFromError(fault: Error): { fault: Error } {
    return { fault };
  }

  override componentDidCatch(): void {
    retryLater(() => this.setState({ fault: undefined }));
  }

  /** A dialog or a fold that is opened again starts afresh. */
  override componentWillUnmount(): void {
    if (this.state.fault) retryNow();
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    return (
      <div className={this.props.className}>
        <PartFault reason={this.state.fault.message} />
        {this.props.whenBroken}
      </div>
    );
  }
}
