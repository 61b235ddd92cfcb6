package org.nlpml.run;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nlpml.data.Row;
import org.nlpml.results.StoredCase;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LineSettings;
import org.nlpml.solve.CaseOutcome;
import org.nlpml.solve.CasePlan;
import org.nlpml.solve.CaseSolver;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.study.Study;

/** Takes one case through its plan and its solve. Whatever goes wrong fails that case alone. */
final class CaseRunner {
  private final CaseSolver solver;
  private final HeapBudget heap;
  private final Listener listener;

  @Inject
  CaseRunner(CaseSolver solver, HeapBudget heap, Listener listener) {
    this.solver = solver;
    this.heap = heap;
    this.listener = listener;
  }

  /** The row as far as the plan fills it, with the forecast size as the label {@code memory}. */
  Row plan(Study study, int index) {
    Row row = study.table().rows().get(index);
    Map<String, Double> numbers = Map.of();
    Map<String, String> labels = new HashMap<>();
    try {
      CasePlan plan = solver.plan(study.resolve(index).settings());
      numbers = plan.numbers();
      labels.putAll(plan.labels());
      if (plan.bytes() > 0) {
        labels.put("memory", HeapBudget.size(plan.bytes()));
      }
      heap.admit(plan.bytes());
      return row.with(Row.Status.OK, numbers, labels, plan.warnings());
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      return row.with(Row.Status.FAILED, numbers, labels, List.of(reason(e)));
    }
  }

  StoredCase compute(Study study, int index) {
    CasePlan plan = new CasePlan(Map.of(), Map.of(), 0, List.of());
    try {
      LineSettings settings = study.resolve(index).settings();
      plan = solver.plan(settings);
      return StoredCase.of(solve(settings, plan), study.writesSolutions());
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      return StoredCase.failure(reason(e), plan.numbers(), plan.labels());
    }
  }

  /** Throws an {@link UnsolvableException} if the case is refused or fails. */
  CaseOutcome solve(LineSettings settings) {
    return solve(settings, solver.plan(settings));
  }

  private CaseOutcome solve(LineSettings settings, CasePlan plan) {
    heap.admit(plan.bytes());
    try {
      return heap.within(plan.bytes(), () -> solver.solve(settings));
    } catch (OutOfMemoryError crowded) {
      // A forecast was too low, perhaps another case's. The outcome must not depend on --jobs.
      try {
        return heap.within(Long.MAX_VALUE, () -> solver.solve(settings));
      } catch (OutOfMemoryError alone) {
        throw heap.exhausted(alone);
      }
    }
  }

  private String reason(Throwable fault) {
    listener.fault(fault);
    if (fault instanceof OutOfMemoryError e) {
      return String.valueOf(heap.exhausted(e).getMessage());
    }
    return fault instanceof UnsolvableException || fault instanceof InvalidSettingException
        ? String.valueOf(fault.getMessage())
        : "unexpected " + fault + "; --debug shows where";
  }
}
