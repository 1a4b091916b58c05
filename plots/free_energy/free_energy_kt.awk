# kT, from the result of a run that has something perturbed.
{
    print get("free_energy.kt")
}
