package org.nlpml;

import java.util.List;

/** What running a study gave. */
public final class StudyResult {
  private final boolean passed;
  private final List<CaseResult> cases;

  StudyResult(boolean passed, List<CaseResult> cases) {
    this.passed = passed;
    this.cases = List.copyOf(cases);
  }

  /** Whether every case was solved and every expectation held. */
  public boolean passed() {
    return passed;
  }

  /** The cases in declared order; for a folder, those of each study in turn. */
  public List<CaseResult> cases() {
    return cases;
  }
}
