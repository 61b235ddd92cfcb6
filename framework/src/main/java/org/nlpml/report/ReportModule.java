package org.nlpml.report;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import org.nlpml.report.figure.ColumnFigure;
import org.nlpml.report.figure.CurveFigure;
import org.nlpml.report.figure.Figure;
import org.nlpml.report.figure.MapFigure;

/** Binds each kind of figure to the key that asks for it. */
public final class ReportModule extends AbstractModule {
  @Override
  protected void configure() {
    MapBinder<String, Figure.Kind> kinds =
        MapBinder.newMapBinder(binder(), String.class, Figure.Kind.class);
    kinds.addBinding("plot").toInstance(MapFigure::orCurves);
    kinds.addBinding("curves").toInstance(CurveFigure::new);
    kinds.addBinding("x").toInstance(ColumnFigure::new);
  }
}
