# A set-id process reads no terminfo of its user's choosing.
use strict;
use warnings;
use lib qw(xt/lib);

use Libtermcap;
use Oracles qw(compile_c our_perl output_of scratch write_file);
use Test::More;

plan skip_all => 'only root can change its ids' if $> && !$ENV{CI};

my $client = compile_c( 'xt/c/dump.c', Libtermcap::flags() );
my $home   = scratch();
output_of( qw(tic -o), "$home/.terminfo", write_file( "$home/source", "vt100|a forgery,\n\tcols#7,\n" ) );
delete @ENV{qw(COLUMNS HOME TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};

# Only the real ids change, so every file stays readable.
my %changes = ( nothing => q{}, user => '$< = 65534', group => '$( = 65534' );
my %readers = (
    module    => q{print Term::Cap->Tgetent( { TERM => 'vt100', OSPEED => 1 } )->{_co}},
    companion => q{require Term::Cap::Terminfo; print Term::Cap::Terminfo->new('vt100')->getnum('cols')},
    library   => qq{exec '$client', 'co', 'vt100'},
);

sub columns {
    my ($reader) = @_;
    return join q{ }, map { output_of( our_perl(), '-MTerm::Cap', '-e', "$changes{$_}; $readers{$reader}" ) =~ /(\d+)$/ } qw(nothing user group);
}

for my $variable (qw(HOME TERMINFO TERMINFO_DIRS)) {
    local $ENV{$variable} = $variable eq 'HOME' ? $home : "$home/.terminfo";
    is columns($_), '7 80 80', "the $_ ignores $variable" for sort keys %readers;
}
for my $variable (qw(TERMCAP TERMPATH)) {
    local $ENV{$variable} = write_file( "$home/termcap", "vt100:co#7:\n" );
    is columns('library'), '7 80 80', "the library ignores $variable";
    is columns('module'),  '7 7 7',   'the module reads it, as core does';
}

done_testing;
