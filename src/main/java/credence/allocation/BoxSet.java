package credence.allocation;

/** Any demand from the smallest sample to the largest: classical robust optimisation. */
record BoxSet() implements RegionalSet {
    @Override
    public AmbiguityKind kind() {
        return AmbiguityKind.BOX;
    }

    @Override
    public Distribution worst(Need need, double amount) {
        double low = need.sample(0);
        double high = need.sample(need.size() - 1);
        return Distribution.certain(
                need.terms().loss(amount, high) > need.terms().loss(amount, low) ? high : low);
    }
}
