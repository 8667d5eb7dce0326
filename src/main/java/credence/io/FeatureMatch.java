package credence.io;

import credence.scenario.BadInputException;
import credence.scenario.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A map's features, sorted to places by one property.
 *
 * @param features by the name of the place
 * @param unmatched the property's values that name no place
 */
record FeatureMatch(String property, Map<String, List<MapFeature>> features, List<String> unmatched) {
    private static final Pattern ACCENTS = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

    /** By the property that names the most places; of several such, the one that repeats its values least. */
    static FeatureMatch best(List<MapFeature> features, List<String> names) {
        Set<String> exact = Set.copyOf(names);
        // Two places whose names fold alike can be matched only exactly.
        Map<String, String> folded =
                new HashMap<>(names.stream().collect(Collectors.toMap(FeatureMatch::fold, name -> name, (a, b) -> "")));
        folded.remove("");
        Map<String, FeatureMatch> matches = new LinkedHashMap<>();
        for (MapFeature feature : features) {
            feature.properties().forEach((property, value) -> {
                FeatureMatch match = matches.computeIfAbsent(
                        property, key -> new FeatureMatch(key, new LinkedHashMap<>(), new ArrayList<>()));
                String name = exact.contains(value) ? value : folded.getOrDefault(fold(value), "");
                if (name.isEmpty()) {
                    match.unmatched.add(value);
                } else {
                    match.features
                            .computeIfAbsent(name, key -> new ArrayList<>())
                            .add(feature);
                }
            });
        }
        return matches.values().stream()
                .filter(match -> !match.features.isEmpty())
                .min(Comparator.comparingInt((FeatureMatch match) -> -match.features.size())
                        .thenComparingInt(match -> match.repeated().size())
                        .thenComparingLong(match -> -match.spelledExactly()))
                .orElseThrow(() -> noMatch(features, names));
    }

    /** The places that several features name. */
    List<String> repeated() {
        return features.keySet().stream()
                .filter(name -> features.getOrDefault(name, List.of()).size() > 1)
                .toList();
    }

    private long spelledExactly() {
        return features.entrySet().stream()
                .filter(entry -> entry.getKey()
                        .equals(entry.getValue().get(0).properties().get(property)))
                .count();
    }

    /** Without case, accents, spaces and punctuation, and a code without the zeros that spreadsheets drop. */
    private static String fold(String name) {
        String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        // In a code such as 1.10, the punctuation tells it from 11.0.
        return plain.chars().anyMatch(Character::isLetter)
                ? PUNCTUATION.matcher(plain).replaceAll("")
                : LEADING_ZEROS.matcher(plain).replaceFirst("");
    }

    private static BadInputException noMatch(List<MapFeature> features, List<String> names) {
        List<String> examples = features.get(0).properties().entrySet().stream()
                .map(entry -> Words.clip(entry.getKey(), 30) + " \"" + Words.clip(entry.getValue(), 30) + '"')
                .toList();
        return new BadInputException("No property of the map matches a region's name ("
                + Words.list(names.stream().map(name -> Words.clip(name, 30)).toList()) + "). Its first feature has "
                + (examples.isEmpty() ? "no properties" : Words.list(examples))
                + ". Give each feature a property with its region's name, or rename the regions.");
    }
}
