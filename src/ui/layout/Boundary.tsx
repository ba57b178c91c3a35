import { Component, Suspense, type ReactNode } from "react";
import { isLoadFailure, LOAD_FAILURE } from "../../state/page/load-failures";
import { dismiss } from "../../state/page/notices";
import { useProblem } from "../../state/problem";
import { Button } from "../controls/Button";
import { Notice } from "./Notice";
import styles from "../app/App.module.css";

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

  // The notice in the place of the missing part says more than the page's own.
  override componentDidCatch(error: Error) {
    if (isLoadFailure(error)) dismiss(LOAD_FAILURE.topic);
  }

  private readonly retry = () => {
    if (this.state.error && !isLoadFailure(this.state.error)) this.setState({ error: undefined });
  };

  override render() {
    const { name, waiting, children } = this.props;
    const { error } = this.state;
    if (!error) return <Suspense fallback={waiting}>{children}</Suspense>;
    const missing = isLoadFailure(error);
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
        {missing ? LOAD_FAILURE.detail : `Your text is safe. The fault was: ${error.message}`}
      </Notice>
    );
  }
}
