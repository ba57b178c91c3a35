import { useEngine } from "../../state/engine";
import { derivationService, useDerivationRequest } from "../../state/views/derivation";
import { Pane } from "../layout/Pane";
import { gamma } from "../text/gamma";
import { TermText } from "../text/TermText";
import { Database } from "./Database";

/** The database as it stands after a step of the derivation that is shown. */
export function DatabasePane({ step }: { step: number }) {
  const { data, stale } = useEngine(derivationService, "database", { ...useDerivationRequest(), step });
  return (
    <Pane
      title="Database"
      heading={
        <>
          Database at <TermText text={gamma(step)} />
        </>
      }
      stale={stale}
    >
      {data && <Database database={data.database} />}
    </Pane>
  );
}
