package cl.nazca.report.document;

import cl.nazca.codes.Evaluation;

/**
 * A chapter that a plug-in adds to the calculation report. Contribute it to the extension point
 * {@code cl.nazca.report.document.sections}. It is written once for all formats, on any thread, in the language of the
 * report, which {@code Texts.format} follows.
 */
@FunctionalInterface
public interface ReportSection {
    /** Writes the chapter, less its title. One that writes nothing is left out. It must not change the building. */
    void write(Evaluation evaluation, Content content);
}
