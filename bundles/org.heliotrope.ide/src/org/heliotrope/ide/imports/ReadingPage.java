package org.heliotrope.ide.imports;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.ide.dialogs.OptionsForm;
import org.heliotrope.ide.views.Scrolling;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.io.support.InstrumentChoice;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Option;

/** For each file its options, and its first rows with what each column means. */
final class ReadingPage extends WizardPage {
    private static final String COLUMNS = "columns";
    private static final Pattern OPTION_HINT = Pattern.compile("(?:,? as in |: | with )--option ([-\\w]+)=.*");

    private final ImportPlan plan;
    private final Runnable changed;
    private final Map<Path, OptionsForm> forms = new LinkedHashMap<>();
    private CTabFolder tabs;

    ReadingPage(ImportPlan plan, Runnable changed) {
        super("reading");
        this.plan = plan;
        this.changed = changed;
        setTitle("How the files are read");
    }

    @Override
    public void createControl(Composite parent) {
        tabs = new CTabFolder(parent, SWT.FLAT);
        for (Path file : plan.files.keySet()) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(" " + Look.literal(String.valueOf(file.getFileName())) + " ");
            tab.setControl(sheetFor(file));
        }
        tabs.setSelection(0);
        setControl(tabs);
    }

    boolean commit() {
        return forms.values().stream().allMatch(OptionsForm::commit);
    }

    void announce(String message, int kind, boolean isRead) {
        setMessage(message, kind);
        setPageComplete(isRead);
    }

    /** Turns to the file, and names the field in place of the command line's option. */
    void explain(Finding error) {
        List<Path> files = List.copyOf(forms.keySet());
        int index = IntStream.range(0, files.size())
                .filter(i -> error.origin()
                        .file()
                        .startsWith(String.valueOf(files.get(i).getFileName())))
                .findFirst()
                .orElse(tabs.getSelectionIndex());
        tabs.setSelection(index);
        Matcher hint = OPTION_HINT.matcher(error.message());
        String message = !hint.find()
                ? error.message()
                : error.message().substring(0, hint.start())
                        + forms.get(files.get(index))
                                .focus(hint.group(1))
                                .map(option -> " under “" + option.label() + "”.\n" + option.description())
                                .orElse(" above the table.");
        announce(
                error.origin() + ": " + message,
                error.code().equals(Inputs.OPTION_NEEDED) ? IMessageProvider.WARNING : IMessageProvider.ERROR,
                false);
    }

    private Control sheetFor(Path file) {
        Composite sheet = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 8)
                .spacing(12, 0)
                .applyTo(sheet);
        ScrolledComposite scroller = new ScrolledComposite(sheet, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(false, true).hint(310, 100).applyTo(scroller);
        Composite fields = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(fields);
        RowsPreview rows = new RowsPreview(sheet, columns -> {
            plan.options(file).put(COLUMNS, columns);
            changed.run();
        });
        List<Option> options = Stream.concat(
                        Inputs.importerOf(file).stream()
                                .flatMap(importer -> importer.options().stream())
                                .filter(option -> !option.key().equals(COLUMNS))
                                .map(this::offeringInstruments),
                        Stream.of(Inputs.SYSTEM))
                .toList();
        Runnable preview = () -> Job.create("Reading the first rows", monitor -> {
                    rows.showSoon(plan.preview(file));
                })
                .schedule();
        forms.put(file, new OptionsForm(fields, options, plan.options(file), () -> {
            preview.run();
            changed.run();
        }));
        preview.run();
        Scrolling.fit(scroller, fields);
        return sheet;
    }

    /** The instruments of the net are offered by name. */
    private Option offeringInstruments(Option option) {
        if (!option.key().equals(InstrumentChoice.NAME.key())
                || plan.network.getInstruments().isEmpty()) {
            return option;
        }
        return Option.choice(
                option.key(),
                option.label(),
                "One of the net's, or none for a new one with the figures below.",
                Stream.concat(
                                Stream.of(""),
                                plan.network.getInstruments().stream().map(Instrument::getName))
                        .toArray(String[]::new));
    }
}
