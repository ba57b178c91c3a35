import { Component, Suspense, type ReactNode } from "react";
import { useProblem } from "../../state/problem";
import { Button } from "../controls/Button";
import { Notice } from "./Notice";
import styles from "../app/App.module.css";
import { LoadFailure } from "./deferred";

interface BoundaryProps {
  /** What is inside, as the subject of a sentence: "The editor". */
  name: string;
  /** Shown while the code of what is inside is being fetched. */
  waiting?: ReactNode;
  children: ReactNode;
}

/** Keeps a part that fails to load or to draw from taking the rest of the page with it. */
export class Boundary extends Component<BoundaryProps, { error?: Error }> {
  override state: { error?: Error } = {};
  private unsubscribe: (() => void) | undefined;

  static getDerivedStateFromError(error: unknown) {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  }

  override componentDidMount() {
    this.unsubscribe = useProblem.subscribe(this.retry);
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  // A browser remembers that a script failed to load, so only a reload mends that.
  private readonly retry = () => {
    if (this.state.error && !(this.state.error instanceof LoadFailure)) this.setState({ error: undefined });
  };

  override render() {
    const { name, waiting, children } = this.props;
    const { error } = this.state;
    if (!error) return <Suspense fallback={waiting}>{children}</Suspense>;
    const missing = error instanceof LoadFailure;
    return (
      <Notice
        tone="error"
        className={styles.failure}
        title={`${name} could not be ${missing ? "loaded" : "shown"}.`}
        actions={
          <Button size="small" onClick={missing ? () => location.reload() : this.retry}>
            {missing ? "Reload" : "Try again"}
          </Button>
        }
      >
        {missing
          ? "Check the connection, then reload."
          : `Your text is safe. The fault was: ${error.message}`}
      </Notice>
    );
  }
}
