package org.nlpml.run;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.model.Outcome;
import org.nlpml.model.Plan;
import org.nlpml.results.StoredCase;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.study.Case;
import org.nlpml.study.Study;

/** Takes one case through its plan and its solve. Whatever goes wrong fails that case alone. */
@Singleton
final class CaseRunner {
  private final HeapBudget heap;
  private final Watchdog watchdog;
  private final Listener listener;

  @Inject
  CaseRunner(HeapBudget heap, Watchdog watchdog, Listener listener) {
    this.heap = heap;
    this.watchdog = watchdog;
    this.listener = listener;
  }

  /** The row as far as the plan fills it, with the forecast size as the label {@code memory}. */
  Row plan(Study study, int index) {
    Row row = study.table().rows().get(index);
    Readings readings = new Readings();
    try {
      Case<?> resolved = study.resolve(index);
      Plan plan = watchdog.watch(row, resolved).call(resolved::plan);
      readings = plan.readings().copy();
      if (plan.bytes() > 0) {
        readings.labels().put("memory", HeapBudget.size(plan.bytes()));
      }
      heap.admit(plan.bytes());
      return row.with(Row.Status.OK, readings);
    } catch (Throwable e) {
      return row.with(Row.Status.FAILED, readings.failed(reason(e)));
    }
  }

  StoredCase compute(Study study, int index) {
    List<Readings> planned = new ArrayList<>(List.of(new Readings()));
    try {
      Outcome outcome = solve(study, index, plan -> planned.set(0, plan.readings()));
      return new StoredCase(
          true,
          outcome.readings(),
          Optional.of(outcome.nodal()).filter(nodal -> study.writesSolutions()));
    } catch (Throwable e) {
      return StoredCase.failure(reason(e), planned.get(0));
    }
  }

  /** Throws an {@link UnsolvableException} if the case is refused or fails. */
  Outcome solve(Study study, int index, Consumer<Plan> planned) {
    Case<?> resolved = study.resolve(index);
    Watchdog.Watch watch = watchdog.watch(study.table().rows().get(index), resolved);
    Plan plan = watch.call(resolved::plan);
    planned.accept(plan);
    heap.admit(plan.bytes());
    try {
      return heap.within(plan.bytes(), () -> watch.call(plan::solve));
    } catch (OutOfMemoryError crowded) {
      // A forecast was too low, perhaps another case's. The outcome must not depend on --jobs.
      try {
        return heap.within(Long.MAX_VALUE, () -> watch.call(plan::solve));
      } catch (OutOfMemoryError alone) {
        throw heap.exhausted(alone);
      }
    }
  }

  private String reason(Throwable thrown) {
    Throwable fault =
        thrown instanceof OutOfMemoryError e ? heap.exhausted(e) : PluginFault.blamable(thrown);
    listener.fault(fault);
    return fault instanceof UnsolvableException || fault instanceof InvalidSettingException
        ? String.valueOf(fault.getMessage())
        : "unexpected " + fault + "; --debug shows where";
  }
}
