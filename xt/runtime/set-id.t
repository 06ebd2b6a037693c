# A set-ID process reads no terminfo from a location that the invoking user controls.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files qw(scratch_directory write_file);
use Libtermcap;
use Oracles  qw(compile_c);
use Programs qw(our_perl output_of);
use Test::More;

plan skip_all => 'only root can change its UID and GID' if $> && !$ENV{CI};

my $client = compile_c( 'xt/c/dump.c', Libtermcap::flags() );
my $home   = scratch_directory();
output_of( qw(tic -o), "$home/.terminfo", write_file( "$home/source", "vt100|a forgery,\n\tcols#7,\n" ) );
delete @ENV{qw(COLUMNS HOME TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};

# Keep the scratch files readable after each change of UID or GID.
Files::open_to_other_users();
my @CHANGES = ( q{}, '$< = 65534', '$( = 65534', '$> = 65534', '$) = "65534 65534"' );
my %readers = (
    'Term::Cap'           => q{print Term::Cap->Tgetent( { TERM => 'vt100', OSPEED => 1 } )->{_co}},
    'Term::Cap::Terminfo' => q{print Term::Cap::Terminfo->new('vt100')->getnum('cols')},
    libtermcap            => qq{exec '$client', 'co', 'vt100'},
);

sub columns {
    my ($reader) = @_;
    return join q{ },
      map { output_of( our_perl(), '-MTerm::Cap::Terminfo', '-e', "$_; $readers{$reader}" ) =~ /(\d+)$/ } @CHANGES;
}

for my $variable (qw(HOME TERMINFO TERMINFO_DIRS)) {
    local $ENV{$variable} = $variable eq 'HOME' ? $home : "$home/.terminfo";
    is columns($_), '7 80 80 80 80', "$_ ignores $variable in a set-ID process" for sort keys %readers;
}
for my $variable (qw(TERMCAP TERMPATH)) {
    local $ENV{$variable} = write_file( "$home/termcap", "vt100:co#7:\n" );
    is columns('libtermcap'), '7 80 80 80 80', "libtermcap ignores $variable in a set-ID process";
    is columns('Term::Cap'),  '7 7 7 7 7',     "Term::Cap obeys $variable in a set-ID process, as core does";
}

{
    local $ENV{PATH} = $home;
    chmod 0755, write_file( "$home/infocmp", "#!/bin/sh\necho 'forged:co#7:'\n" );
    $readers{infocmp} = q{print eval { Term::Cap->Tgetent( { TERM => 'forged', OSPEED => 1 } )->{_co} } // 0};
    is columns('infocmp'), '7 0 0 0 0', 'Term::Cap does not run infocmp in a set-ID process';
}

# The real and effective UIDs differ at the exec. The new Perl then makes them equal again before it loads the entry.
local $ENV{HOME} = $home;
my @new_perl = ( our_perl(), '-MTerm::Cap', '-e', "\$< = 0; $readers{'Term::Cap'}" );
is output_of( $^X, '-e', '$< = 65534; exec @ARGV', @new_perl ), 80,
  'a process that started as set-ID ignores HOME even after its UIDs are made equal';

done_testing;
