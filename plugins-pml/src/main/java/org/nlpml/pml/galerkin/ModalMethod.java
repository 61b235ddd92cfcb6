package org.nlpml.pml.galerkin;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.Parameter;
import org.nlpml.support.DescribedProvider;

/**
 * Solves on the whole line, with no layer. Far out u is a sum of each side's outgoing waves,
 * backward ones too, so those join the elements as trial and test functions (Kohn's principle). The
 * elements then hold only the near field, which dies within a margin.
 */
public final class ModalMethod extends DescribedProvider<Discretization>
    implements DiscretizationProvider {
  public ModalMethod() {
    super(
        "modal",
        "elements closed by each side's outgoing waves: no layer, any medium, backward waves"
            + " too",
        Parameter.number("tolerance", "the relative L2 error to reach")
            .above(0)
            .below(1)
            .withDefault("1e-10"));
  }

  @Override
  public Discretization create(Arguments arguments) {
    return new AdaptiveMethod(arguments.number("tolerance"), false);
  }
}
