package credence.io.records.merge;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Recorded;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.records.Notice;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.scenario.Journal;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Season;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Events are written as a list of names, with ? after one that has no outcome. */
class AdditionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Week 51,Week 52?       | Week 47,Week 50       | Week 47,Week 50,Week 51,Week 52    | true
            51,52?                 | 47,48                 | 47,48,51,52                        | true
            Week 51,Week 52?       | 49,50                 | 49,50,Week 51,Week 52              | true
            W9,W11?                | W8,W10,W12?           | W8,W9,W10,W11,W12                  | true
            W52,W1                 | W2                    | W52,W1,W2                          | true
            W52,W1?                | W50,W51               | W50,W51,W52,W1                     | true
            50,52,4,5              | 6                     | 50,52,4,5,6                        | true
            2026-W02?              | 2025-W52              | 2025-W52,2026-W02                  | true
            EW 2 2026?             | 2025-W52              | 2025-W52,EW 2 2026                 | true
            14 Dec 2026?           | 2026-12-07            | 2026-12-07,14 Dec 2026             | true
            03/04/2026?            | 2026-01-05            | 2026-01-05,03/04/2026              | true
            Q1 2026?               | Q4 2025               | Q4 2025,Q1 2026                    | true
            Jan 2026,Mar 2026      | 2025-12,2026-02       | 2025-12,Jan 2026,2026-02,Mar 2026  | true
            March,May?             | April                 | March,April,May                    | true
            Apr 30,May 14?         | 7 May                 | Apr 30,7 May,May 14                | true
            Q1,Q3?                 | Q2                    | Q1,Q2,Q3                           | true
            Dec 21,Dec 28          | Jan 4?                | Dec 21,Dec 28,Jan 4                | false
            Storm 10?              | Storm 9               | Storm 9,Storm 10                   | true
            Drill,Week 5,Week 7?   | Week 6                | Drill,Week 5,Week 6,Week 7         | true
            W7,W5                  | W8                    | W7,W5,W8                           | true
            Ada?                   | Ada?,Bob              | Ada,Bob                            | true
            Week 51,Week 52?       | Week 1?,Week 2?       | Week 51,Week 52,Week 1,Week 2      | false
            Week 1,Week 2?         | Week 51,Week 52       | Week 51,Week 52,Week 1,Week 2      | false
            51,52                  | 1,2                   | 51,52,1,2                          | false
            1,2?                   | 51,52                 | 51,52,1,2                          | false
            Week 45                | Week 5?               | Week 45,Week 5                     | false
            Week 40                | Week 10?              | Week 40,Week 10                    | false
            Week 1,Week 9          | Week 48?              | Week 1,Week 9,Week 48              | false
            Week 1                 | Week 60               | Week 1,Week 60                     | true
            Week 40?               | Week 10               | Week 10,Week 40                    | false
            November,December      | January?              | November,December,January          | false
            03/04/2026?            | 2026-03-28            | 2026-03-28,03/04/2026              | false
            Zoe,Ada?               | Bob,Cy?               | Zoe,Bob,Ada,Cy                     | false
            Zoe,Ada                | Bob                   | Zoe,Ada,Bob                        | false
            Zoe,Ada                | Bob,Ada,Cy            | Zoe,Bob,Ada,Cy                     | false
            Week 52?               | 2026-W40              | 2026-W40,Week 52                   | false
            """)
    void newEventsTakeTheirPlaceInTime(String known, String added, String order, boolean sure) {
        Addition addition = add(plan(known), events(added));
        assertThat(names(addition.scenario())).containsExactly(order.split(","));
        assertThat(addition.otherPlacements().isEmpty()).isEqualTo(sure);
        assertThat(String.join(" ", addition.summary()).contains("do not settle"))
                .isEqualTo(!sure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Week 49,Week 50,Week 51,Week 52,Week 1,Week 2,Week 3",
                "Week 8,Week 9,Week 10,Week 11,Week 20",
                "2025-W51,2025-W52,2026-W01,2026-W02",
                "2025/26 W50,2025/26 W52,2025/26 W1,2025/26 W2",
                "Week ending 27/12/2025,Week ending 13/01/2026,Week ending 20/01/2026",
                "2025-12-27,2026-01-03,2026-01-03 12:00,2026-01-10",
                "Nov 2025,Dec 2025,Jan 2026,Feb 2026",
                "Q3 2025,Q4 2025,Q1 2026",
                "8,9,10,11,100"
            })
    void addingOneAtATimeInAnyOrderGivesTheWholeTable(String whole) {
        Random random = new Random(1);
        List<String> names = new ArrayList<>(List.of(whole.split(",")));
        for (int trial = 0; trial < 20; trial++) {
            Scenario plan = plan(names.get(0));
            for (String name : names.subList(1, names.size())) {
                plan = add(plan, events(name)).scenario();
            }
            assertThat(plan.records()).as("%s", names).isEqualTo(events(whole).events());
            Collections.shuffle(names, random);
        }
    }

    @Test
    void theUserCanPutThemElsewhereAndIsToldOfAnOpenEventThatIsPassed() {
        Scenario plan = plan("Zoe,Ada?");
        Addition likeliest = add(plan, events("Bob"));
        assertThat(likeliest.otherPlacements()).containsExactly(Placement.FIRST, Placement.LAST);
        assertThat(likeliest.notices()).isEmpty();

        Addition last = Addition.of(plan, events("Bob"), TableChoices.NONE, Placement.LAST);
        assertThat(names(last.scenario())).containsExactly("Zoe", "Ada", "Bob");
        assertThat(last.summary()).containsExactly("1 new event: Bob.", "It goes after Ada.");
        assertThat(last.notices())
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .contains("known for Ada");
    }

    @Test
    void earlierEventsChangeNeitherWhatWasSentNorTheSeason() {
        Scenario typed = plan("Week 51,Week 52?").withSeason(new Season(4, 100));
        Recorded sent = Recorded.in(typed, 0).withBudget(40).withSent(region -> 11);
        Scenario merged = add(sent.into(typed), events("Week 49,Week 50")).scenario();
        assertThat(Recorded.in(merged, merged.ledger().seasonStart())).isEqualTo(sent);
        assertThat(Journal.nextName(merged)).isEqualTo("Week 52");

        Scenario moved = Journal.move(merged, "Week 50", false);
        assertThat(names(moved)).containsExactly("Week 50", "Week 49", "Week 51", "Week 52");
        assertThat(moved.records()).containsExactlyInAnyOrderElementsOf(merged.records());
        assertThat(moved.ledger().seasonStart()).isEqualTo(2);
        assertThat(Journal.move(moved, "Week 52", true)).isEqualTo(moved);
    }

    @ParameterizedTest
    @CsvSource({"14 Dec 2026, 2026-12-14", "Week 5, W05", "Week 51, 51", "March 2026, 2026-03", "Storm Ada, storm-ada"})
    void anotherSpellingOfAnEventIsThatEvent(String known, String written) {
        Scenario merged = add(plan(known + "?"), events(written)).scenario();
        assertThat(merged.records()).isEqualTo(events(known).events());
        assertThat(names(add(plan("Drill," + known), events(written)).scenario()))
                .containsExactly("Drill", known);
    }

    @ParameterizedTest
    @ValueSource(strings = {"St Marys", "ST. MARY’S", "StMarys", "St.-Márys", "Ｓｔ Ｍａｒｙｓ"})
    void anotherSpellingOfARegionOrSourceIsJoinedAndSaidSo(String written) {
        Scenario plan = table("1", "St. Mary's", "St. Mary's").toScenario("Plan");
        Records table = table("2", written, written);
        Addition addition = add(plan, table);
        assertThat(Addition.fits(plan, table)).isTrue();
        assertThat(addition.scenario().regionNames()).containsExactly("St. Mary's");
        assertThat(addition.scenario().sourceNames()).containsExactly("St. Mary's");
        Notice notice = addition.notices().get(0);
        assertThat(notice.text()).contains(written);

        TableChoices apart = notice.actions().get(0).change().apply(TableChoices.NONE);
        assertThat(apart.allows(Tidying.NAMES)).isFalse();
        assertThat(Addition.of(plan, table, apart, Placement.LIKELIEST)
                        .scenario()
                        .regions())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"Ward 1-2, Ward 12", "Zone 1.5, Zone 15", "O-, O", "A+, A", "-1, 1", "Top 5%, Top 5", "C#, C"})
    void marksThatMeanSomethingKeepNamesApart(String known, String written) {
        Addition addition = add(table("1", known, "Drone").toScenario("Plan"), table("2", written, "Drone"));
        assertThat(addition.scenario().regionNames()).containsExactly(known, written);
    }

    @ParameterizedTest
    @CsvSource({
        "St. Mary's, Saint Marys, true",
        "Riverside, Riversdie, true",
        "Lakes, Lakes County, true",
        "National Weather Service, NWS, true",
        "Ward 1, Ward 12, false",
        "Hills, Harbour, false"
    })
    void aNewRegionIsAThingToCheckAndALikelyTwinCanBeJoined(String known, String written, boolean twin) {
        Addition addition = add(table("1", known, "Drone").toScenario("Plan"), table("2", written, "Drone"));
        assertThat(addition.notices()).singleElement().satisfies(notice -> {
            assertThat(notice.text()).contains(written);
            assertThat(notice.actions())
                    .extracting(action -> action.change().apply(TableChoices.NONE))
                    .isEqualTo(twin ? List.of(TableChoices.NONE.withSame(written, known)) : List.of());
        });
    }

    @Test
    void aStrayRegionGoesOnlyOnceAllItsValuesStandUnderTheRightName() {
        Scenario plan = table("1", "Bay", "Drone").toScenario("Plan");
        Scenario stray = add(add(plan, table("2", "Cove", "Drone")).scenario(), table("3", "Cove", "Drone"))
                .scenario();
        TableChoices same = TableChoices.NONE.withSame("Cove", "Bay");
        Scenario half = Addition.of(stray, table("2", "Bay", "Drone"), same, Placement.LIKELIEST)
                .scenario();
        assertThat(half.regionNames()).containsExactly("Bay", "Cove");
        Scenario whole = Addition.of(half, table("3", "Bay", "Drone"), same, Placement.LIKELIEST)
                .scenario();
        assertThat(whole.regionNames()).containsExactly("Bay");
        assertThat(whole.records()).isEqualTo(events("1,2,3").events());
    }

    private static Addition add(Scenario plan, Records table) {
        return Addition.of(plan, table, TableChoices.NONE, Placement.LIKELIEST);
    }

    private static List<String> names(Scenario plan) {
        return plan.records().stream().map(Event::name).toList();
    }

    private static Scenario plan(String events) {
        return events(events).toScenario("Plan");
    }

    private static Records events(String events) {
        return table(events, "North", "Drone");
    }

    private static Records table(String events, String region, String source) {
        return new Records(
                List.of(region),
                List.of(source),
                Arrays.stream(events.split(","))
                        .map(name -> new Event(
                                name.replace("?", ""),
                                new double[] {name.endsWith("?") ? Double.NaN : 5},
                                1,
                                (row, column) -> Normal.point(5)))
                        .toList());
    }
}
