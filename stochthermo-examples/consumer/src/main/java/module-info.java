module consumer {
    requires org.stochthermo.api;
    requires org.stochthermo.core;
}
