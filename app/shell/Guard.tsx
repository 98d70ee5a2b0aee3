import { Component, type ReactNode } from "react";
import { useDocument } from "../store/document.ts";

interface GuardProps {
  readonly className?: string;
  /** Mounted beside the message. */
  readonly whenBroken?: ReactNode;
  readonly children: ReactNode;
}

/**
 * Keeps a fault in one part of the page, such as a script that could not be fetched, from blanking
 * the rest. The part is tried again at the next edit.
 */
export class Guard extends Component<GuardProps, { readonly fault?: Error }> {
  override state: { readonly fault?: Error } = {};
  private unsubscribe: (() => void) | undefined;

  static getDerivedStateFromError(fault: Error): { fault: Error } {
    return { fault };
  }

  override componentDidMount(): void {
    this.unsubscribe = useDocument.subscribe(
      () => this.state.fault && this.setState({ fault: undefined }),
    );
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    return (
      <div className={this.props.className}>
        <p className="caution" role="alert">
          This part could not be shown ({this.state.fault.message}). Your work is kept.{" "}
          <button type="button" className="link" onClick={() => location.reload()}>
            Reload the page
          </button>
        </p>
        {this.props.whenBroken}
      </div>
    );
  }
}
