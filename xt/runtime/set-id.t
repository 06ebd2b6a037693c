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
    module    => q{print Term::Cap->Tgetent( { TERM => 'vt100', OSPEED => 1 } )->{_co}},
    companion => q{print Term::Cap::Terminfo->new('vt100')->getnum('cols')},
    library   => qq{exec '$client', 'co', 'vt100'},
);

sub columns {
    my ($reader) = @_;
    return join q{ },
      map { output_of( our_perl(), '-MTerm::Cap::Terminfo', '-e', "$_; $readers{$reader}" ) =~ /(\d+)$/ } @CHANGES;
}

for my $variable (qw(HOME TERMINFO TERMINFO_DIRS)) {
    local $ENV{$variable} = $variable eq 'HOME' ? $home : "$home/.terminfo";
    is columns($_), '7 80 80 80 80', "the $_ ignores $variable" for sort keys %readers;
}
for my $variable (qw(TERMCAP TERMPATH)) {
    local $ENV{$variable} = write_file( "$home/termcap", "vt100:co#7:\n" );
    is columns('library'), '7 80 80 80 80', "the library ignores $variable";
    is columns('module'),  '7 7 7 7 7',     'the module reads it, as core does';
}

{
    local $ENV{PATH} = $home;
    chmod 0755, write_file( "$home/infocmp", "#!/bin/sh\necho 'forged:co#7:'\n" );
    $readers{infocmp} = q{print eval { Term::Cap->Tgetent( { TERM => 'forged', OSPEED => 1 } )->{_co} } // 0};
    is columns('infocmp'), '7 0 0 0 0', 'nor does the module run infocmp';
}

# The real and effective UIDs differ at the exec. The new Perl then makes them equal again before it loads the entry.
local $ENV{HOME} = $home;
my @new_perl = ( our_perl(), '-MTerm::Cap', '-e', "\$< = 0; $readers{module}" );
is output_of( $^X, '-e', '$< = 65534; exec @ARGV', @new_perl ), 80, 'a process that started as set-id stays so';

done_testing;
