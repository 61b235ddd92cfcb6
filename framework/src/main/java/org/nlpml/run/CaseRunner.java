package org.nlpml.run;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.Outcome;
import org.nlpml.model.Plan;
import org.nlpml.results.CaseStore;
import org.nlpml.results.ResultsException;
import org.nlpml.results.StoredCase;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.study.Case;
import org.nlpml.study.Study;
import org.nlpml.study.Tuning;
import org.nlpml.yaml.InputException;

/** Takes one case through its plan and its solve. Whatever goes wrong fails that case alone. */
@Singleton
record CaseRunner(HeapBudget heap, Watchdog watchdog, Listener listener) {
  @Inject
  CaseRunner {}

  /** The row as far as the plan fills it, with the forecast size as the label {@code memory}. */
  Row plan(Study study, int index) {
    Row row = study.table().rows().get(index);
    Tuning tuning = study.tuning(index).orElse(null);
    if (tuning == null) {
      return plan(row, row, study.resolve(index));
    }
    Function<Case<?>, Row> planned = trial -> plan(row, tuning.row(row, trial), trial);
    return tuning.samples().stream()
        .map(planned)
        .filter(Row::isOk)
        .findFirst()
        .orElseGet(() -> planned.apply(tuning.samples().get(0)));
  }

  private Row plan(Row row, Row watched, Case<?> resolved) {
    Readings readings = new Readings();
    try {
      Plan plan = watchdog.watch(watched, resolved).call(resolved::plan);
      readings = plan.readings().copy();
      if (plan.bytes() > 0) {
        readings.labels().put("memory", HeapBudget.size(plan.bytes()));
      }
      heap.admit(plan);
      return row.with(Row.Status.OK, readings);
    } catch (Throwable e) {
      return row.with(Row.Status.FAILED, readings.failed(reason(e)));
    }
  }

  /** Computes a case and stores it; {@code force} starts a search afresh. */
  StoredCase compute(Study study, int index, CaseStore store, boolean force) {
    String key = study.table().rows().get(index).key();
    Optional<Trials> trials =
        study
            .table()
            .rows()
            .get(index)
            .label(Table.MINIMIZED)
            .map(keys -> new Trials(Optional.of(store), key, force));
    List<Readings> planned = new ArrayList<>(List.of(new Readings()));
    StoredCase stored;
    try {
      Outcome outcome = solve(study, index, trials, plan -> planned.set(0, plan.readings()));
      stored =
          new StoredCase(
              true,
              outcome.readings(),
              Optional.of(outcome.nodal()).filter(nodal -> study.writesSolutions()));
    } catch (ResultsException unwritable) {
      throw unwritable;
    } catch (Throwable e) {
      stored = StoredCase.failure(reason(e), planned.get(0));
    }
    store.save(key, stored);
    trials.ifPresent(Trials::discard);
    return stored;
  }

  /** Throws an {@link UnsolvableException} if the case is refused or fails. */
  Outcome solve(Study study, int index) {
    return solve(study, index, Optional.empty(), plan -> {});
  }

  private Outcome solve(Study study, int index, Optional<Trials> kept, Consumer<Plan> planned) {
    Row row = study.table().rows().get(index);
    Tuning tuning = study.tuning(index).orElse(null);
    if (tuning == null) {
      Case<?> resolved = study.resolve(index);
      return solve(watchdog.watch(row, resolved), resolved::plan, planned);
    }
    Trials trials = kept.orElseGet(() -> new Trials(Optional.empty(), row.key(), false));
    return new Search(study, index, tuning, this::trial, trials, listener).run();
  }

  /**
   * Each trial has the timeout to itself, and its checks, which the study's reading could not make.
   */
  private Outcome trial(Row row, Case<?> trial) {
    try {
      return solve(
          watchdog.watch(row, trial),
          () -> {
            trial.validate();
            return trial.plan();
          },
          plan -> {});
    } catch (Throwable e) {
      throw new UnsolvableException(reason(e), e);
    }
  }

  private Outcome solve(Watchdog.Watch watch, Supplier<Plan> planner, Consumer<Plan> planned) {
    Plan plan = watch.call(planner);
    planned.accept(plan);
    heap.admit(plan);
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
    if (fault instanceof InputException refused) {
      return refused.reason();
    }
    return fault instanceof UnsolvableException || fault instanceof InvalidSettingException
        ? String.valueOf(fault.getMessage())
        : "unexpected " + fault + "; --debug shows where";
  }
}
