module consumer {
    requires org.stochthermo.api;
    requires org.stochthermo.core;
    requires org.stochthermo.examples;
}
